# Vestibule on SQLite, behind Caddy, which gets the TLS certificate. See docs/containers.md.

name: vestibule

services:
  vestibule:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    environment:
      VESTIBULE_PUBLIC_URL: https://${DOMAIN:?set DOMAIN to the public host}
      VESTIBULE_SMTP__URL_FILE: /run/secrets/smtp_url
      # Caddy's address, below.
      VESTIBULE_TRUSTED_PROXIES: 172.29.83.2
    secrets:
      - smtp_url
    volumes:
      - data:/var/lib/vestibule
    cap_drop:
      - ALL
    # The server gives work in progress 8 seconds.
    stop_grace_period: 15s

  caddy:
    image: caddy:2
    restart: unless-stopped
    depends_on:
      vestibule:
        condition: service_healthy
    environment:
      DOMAIN: ${DOMAIN}
    ports:
      - "80:80"
      - "443:443"
      - "443:443/udp"
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data
    networks:
      default:
        ipv4_address: 172.29.83.2

networks:
  default:
    ipam:
      config:
        - subnet: 172.29.83.0/24
          gateway: 172.29.83.1
          # Other containers get their addresses from here, so none can take Caddy's.
          ip_range: 172.29.83.128/25

secrets:
  smtp_url:
    file: secrets/smtp_url

volumes:
  data:
  caddy:
