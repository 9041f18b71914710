<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="log" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss} %-5level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <!-- At INFO, BIMserver logs the whole of a request that fails, with its token or password. -->
  <root level="WARN">
    <appender-ref ref="log"/>
  </root>
</configuration>
