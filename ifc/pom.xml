<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ifcegress</groupId>
    <artifactId>ifc-egress</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ifc-egress-ifc</artifactId>
  <description>IFC in: STEP, shapes, and the finding of rooms, doors and stairs.</description>

  <dependencies>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-test-models</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
