<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ifcegress</groupId>
    <artifactId>ifc-egress</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>ifc-egress-bimserver-cli</artifactId>
  <description>The egress bimserver commands.</description>

  <dependencies>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The demo's school. -->
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-test-models</artifactId>
    </dependency>
    <!-- Only to have it built first: the server runs in a process of its own. -->
    <dependency>
      <groupId>io.ifcegress</groupId>
      <artifactId>ifc-egress-demo-server</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.opensourcebim</groupId>
      <artifactId>bimserverclientlib</artifactId>
      <version>${bimserver.version}</version>
      <!-- Its old versions must not displace the assessment's. -->
      <exclusions>
        <exclusion>
          <groupId>commons-codec</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>commons-io</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The client logs nothing: its lines can hold a token. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The test classes share one server, and run in a set order. -->
          <forkCount>1</forkCount>
          <systemPropertyVariables>
            <egress.bimserver>${egress.bimserver}</egress.bimserver>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The tests install the plugin's jar, which "mvn test" does not build. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher names a folder, which gets this module's jar and all that it needs at run time. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>egress.client</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${egress.client}</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${egress.client}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
