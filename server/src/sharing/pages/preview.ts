import { API_PREFIX, shareUrl, tokenIn } from "@reelpass/shared/paths";
import { findVideo, servedFileOf, type Video } from "../../media/catalog/videos.ts";
import type { Param } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { escapeHtml } from "../../platform/http/escape-html.ts";
import { publicRoute, type Route } from "../../platform/http/route.ts";
import { readBytes } from "../../platform/storage/store.ts";
import { findOpenLink, type OpenLink, statusOf } from "../access/open-links.ts";
import { findShownByLink } from "../access/shown-videos.ts";
import { type BrandNeeds, findBrand, measureImage } from "../brand/brands.ts";
import { type SendNeeds, sendServedFile } from "../playback/send-file.ts";

// What chat apps are shown of a link whose sender has allowed it. None of it takes a grant, so none counts a view.

export type PreviewNeeds = SendNeeds & BrandNeeds;

interface Preview {
  title: string;
  siteName: string;
  url: string;
  /** The video whose poster it has, if there is one yet. */
  pictured: Video | undefined;
}

const titleOfCollection = (sql: Sql, linkId: Param<string>) =>
  sql
    .selectFrom("links")
    .innerJoin("collections", "collections.id", "links.collectionId")
    .select("title")
    .where("links.id", "=", linkId);

export async function findPreview(
  needs: PreviewNeeds,
  token: string,
  link: OpenLink,
): Promise<Preview | undefined> {
  const { database } = needs;
  if (!link?.preview || statusOf(link, needs.now()) !== "ok") {
    return undefined;
  }
  const video = await findVideo(database, (await findShownByLink(database, link.id)) ?? "");
  const title = (await database.lookUp(titleOfCollection, link.id))?.title ?? video?.title;
  const siteName = (await findBrand(needs, link.teamId))?.name ?? "Reelpass";
  const url = shareUrl(needs.publicUrl(), token);
  return title === undefined
    ? undefined
    : { title, siteName, url, pictured: video?.posterKey ? video : undefined };
}

function posterUrlOf({ url }: Preview): string {
  return `${url.replace(/\/share\/\w+$/, `${API_PREFIX}$&`)}/poster`;
}

export function previewTags({ publicUrl }: PreviewNeeds, preview: Preview): string {
  const { title, siteName, url, pictured } = preview;
  const properties = {
    "og:type": "video.other",
    "og:title": title,
    "og:site_name": siteName,
    "og:url": url,
    "og:description": "Watch and comment",
    ...(pictured && { "og:image": posterUrlOf(preview) }),
  };
  const oEmbedUrl = `${publicUrl()}${API_PREFIX}/oembed?${new URLSearchParams({ url, format: "json" })}`;
  return [
    ...Object.entries(properties).map(
      ([name, text]) => `<meta property="${name}" content="${escapeHtml(text)}" />`,
    ),
    `<meta name="twitter:card" content="${pictured ? "summary_large_image" : "summary"}" />`,
    `<link rel="alternate" type="application/json+oembed" href="${escapeHtml(oEmbedUrl)}" />`,
  ].join("");
}

/** Returns the oEmbed thumbnail fields, which are allowed only together with its size. */
async function thumbnailOf({ media }: PreviewNeeds, preview: Preview) {
  const file = preview.pictured && servedFileOf(preview.pictured, "poster");
  const { width, height } = (file && measureImage(await readBytes(media, file.key, 0, file.size - 1))) ?? {};
  return width && height
    ? { thumbnail_url: posterUrlOf(preview), thumbnail_width: width, thumbnail_height: height }
    : {};
}

export function previewRoutes(needs: PreviewNeeds): Route[] {
  async function requirePreview(token: string): Promise<Preview> {
    return orNotFound(await findPreview(needs, token, await findOpenLink(needs, token)), "preview");
  }
  return [
    publicRoute("GET /oembed", async ({ query, reply }) => {
      if (query.format !== "json") {
        return reply.code(501).send({ error: { code: "badFormat", message: "format must be json" } });
      }
      const preview = await requirePreview(tokenIn(query.url) ?? "");
      const { title, siteName } = preview;
      return {
        version: "1.0",
        type: "link",
        title,
        provider_name: siteName,
        ...(await thumbnailOf(needs, preview)),
      };
    }),
    publicRoute("GET /share/:token/poster", async (call) => {
      const isStillAllowed = () => requirePreview(call.param("token"));
      const videoId = (await isStillAllowed()).pictured?.id ?? "";
      await sendServedFile(needs, call, { videoId, id: "preview", isStillAllowed }, "poster");
    }),
  ];
}
