# From the repository's root: docker build -f deploy/Dockerfile -t vestibule .

FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin vestibule \
    && install -d -o vestibule -g vestibule -m 700 /var/lib/vestibule
COPY --from=build /source/target/release/vestibule /usr/local/bin/

USER 10001:10001
WORKDIR /var/lib/vestibule
VOLUME /var/lib/vestibule
ENV VESTIBULE_LISTEN=0.0.0.0:3000 VESTIBULE_DATA_DIR=/var/lib/vestibule
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=6s --start-period=60s CMD ["vestibule", "health"]
ENTRYPOINT ["vestibule"]
