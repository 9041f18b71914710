<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ifcegress</groupId>
    <artifactId>ifc-egress</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ifc-egress-rules</artifactId>
  <description>Prescriptive codes: measurements, and a table for each rule set.</description>

  <dependencies>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-routing</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-ifc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-test-models</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
