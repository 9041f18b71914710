<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ifcegress</groupId>
    <artifactId>ifc-egress</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ifc-egress-demo-server</artifactId>
  <description>A BIMserver on loopback, for the demo and the tests. None of the assessment is on its class path.</description>

  <properties>
    <!-- The same folder as for the modules one level up. -->
    <egress.bimserver>${project.basedir}/../../target/bimserver</egress.bimserver>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The host's own version, so that the plugin meets what it would meet on a real server. -->
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-databind</artifactId>
        <version>2.12.7.1</version>
      </dependency>
      <!-- BIMserver asks for a version that is not on Maven Central. -->
      <dependency>
        <groupId>com.sleepycat</groupId>
        <artifactId>je</artifactId>
        <version>18.3.12</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.opensourcebim</groupId>
      <artifactId>bimserverjar</artifactId>
      <version>${bimserver.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${egress.bimserver}/server</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>server</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <includeTypes>jar</includeTypes>
              <outputDirectory>${egress.bimserver}/server</outputDirectory>
              <!-- With no version in its name, a jar replaces the one that an earlier build left. -->
              <stripVersion>true</stripVersion>
              <prependGroupId>true</prependGroupId>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
          <!-- The bundle that reads and writes IFC, and the library that the server looks up when it is installed. -->
          <execution>
            <id>ifc</id>
            <phase>package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.opensourcebim</groupId>
                  <artifactId>ifcplugins</artifactId>
                  <version>0.0.102</version>
                  <destFileName>ifcplugins.jar</destFileName>
                  <outputDirectory>${egress.bimserver}</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>it.unimi.dsi</groupId>
                  <artifactId>fastutil</artifactId>
                  <version>8.2.2</version>
                  <outputDirectory>${egress.bimserver}/repository/it/unimi/dsi/fastutil/8.2.2</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>it.unimi.dsi</groupId>
                  <artifactId>fastutil</artifactId>
                  <version>8.2.2</version>
                  <type>pom</type>
                  <outputDirectory>${egress.bimserver}/repository/it/unimi/dsi/fastutil/8.2.2</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
