# Reelpass behind Caddy, which gets and renews the certificate:
#   REELPASS_DOMAIN=review.example.com docker compose up --detach
name: reelpass

services:
  reelpass:
    build: .
    init: true
    restart: unless-stopped
    # Any other setting, such as REELPASS_SMTP_URL.
    env_file:
      - path: .env
        required: false
    environment:
      REELPASS_PUBLIC_URL: https://${REELPASS_DOMAIN:?set it to the name that points at this machine}
      # Caddy's address on the private network varies. This service publishes no port of its own.
      REELPASS_TRUST_PROXY: uniquelocal
    volumes:
      - data:/data

  caddy:
    image: caddy:2
    restart: unless-stopped
    depends_on:
      - reelpass
    environment:
      REELPASS_DOMAIN: ${REELPASS_DOMAIN}
      REELPASS_UPSTREAM: reelpass:4780
    ports:
      - 80:80
      - 443:443
      - 443:443/udp
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

volumes:
  data:
  certificates:
