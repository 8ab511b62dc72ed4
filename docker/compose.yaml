# docs/deployment.md says what to put in .env, beside this file.
name: ruche

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: ruche
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose one, of letters and digits}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ruche]
      interval: 5s

  server:
    build: {context: .., dockerfile: docker/Dockerfile}
    image: ruche
    restart: unless-stopped
    command: [serve]
    environment:
      RUCHE_DATABASE_URL: postgres://ruche:${POSTGRES_PASSWORD}@database/ruche?sslmode=disable
      RUCHE_PUBLIC_URL: ${RUCHE_PUBLIC_URL:-http://127.0.0.1:8080}
      RUCHE_BEHIND_PROXY: ${RUCHE_BEHIND_PROXY:-false}
      DISCORD_CLIENT_ID: ${DISCORD_CLIENT_ID:-}
      DISCORD_CLIENT_SECRET: ${DISCORD_CLIENT_SECRET:-}
    ports: ["127.0.0.1:8080:8080"]
    depends_on:
      database: {condition: service_healthy}
    healthcheck:
      test: [CMD, /ruche, ready]
      interval: 10s

  bot:
    image: ruche
    pull_policy: never
    # Discord resets the token of a bot that reconnects without end.
    restart: on-failure:5
    command: [bot]
    environment:
      RUCHE_SERVER: http://server:8080
      RUCHE_TOKEN: ${RUCHE_TOKEN:-}
      DISCORD_TOKEN: ${DISCORD_TOKEN:?copy it from the Bot page of your Discord application}
    depends_on:
      server: {condition: service_healthy}
    healthcheck:
      test: [CMD, /ruche, ready]
      interval: 30s

volumes:
  database:
