FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp && npm install --prefix /opt/reelpass /tmp/reelpass-*.tgz

FROM node:22-bookworm-slim
RUN apt-get update \
  && apt-get install --yes --no-install-recommends \
    ffmpeg libheif-examples poppler-utils poppler-data fonts-liberation \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner node /data
COPY --from=build /opt/reelpass /opt/reelpass
ENV PATH=/opt/reelpass/node_modules/.bin:$PATH REELPASS_HOST=0.0.0.0 REELPASS_DATA=/data
USER node
VOLUME /data
EXPOSE 4780
ENTRYPOINT ["reelpass"]
CMD ["serve"]
