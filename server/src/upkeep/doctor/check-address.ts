// Checks what lies between a browser and the server, by calling the server at its public address.

import { CHUNK_SIZES } from "@reelpass/shared/chunk-size";
import { formatBytes } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import type { ResultOf } from "@reelpass/shared/routes/table";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import { CLOSE, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import ipaddr from "ipaddr.js";
import { WebSocket } from "ws";
import { causeOf, type Finding, failed, ok, warning } from "./finding.ts";
import { SAMPLE } from "./routes.ts";

const TIMEOUT = 15 * SECOND;
/** Sent as `X-Forwarded-For`, to see how far the server believes a client. Both are reserved for documentation. */
const CLAIMED = ["198.51.100.1", "198.51.100.2"];

export interface Target {
  url: string;
  token: string;
}

function call({ url, token }: Target, path: string, options: RequestInit = {}): Promise<Response> {
  return fetch(`${url}${API_PREFIX}/doctor/${path}`, {
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT),
    ...options,
    headers: { authorization: `Bearer ${token}`, ...options.headers },
  });
}

/** Returns undefined for a body that is not JSON, such as a proxy's own page. */
const jsonOf = (response: Response) => response.json().catch(() => undefined);

function explainUnreachable(url: string, error: unknown): string {
  const cause = causeOf(error);
  return /certificate|altnames/i.test(cause)
    ? `The certificate of ${url} is not trusted (${cause}). Give the proxy a current one for that name, with its full chain. For a private CA, set NODE_EXTRA_CA_CERTS.`
    : `${url} cannot be reached from here (${cause}). Start the server and its proxy, and check --public-url, DNS and any firewall.`;
}

export async function checkReachable(target: Target): Promise<Finding> {
  const { url } = target;
  const response = await call(target, "client").catch((error) => explainUnreachable(url, error));
  if (typeof response === "string") {
    return failed(response);
  }
  const { status, headers } = response;
  const body = await jsonOf(response);
  if (body?.error?.code === "notDoctor") {
    return failed(
      `${url} refuses the doctor's token. Give the doctor the server's --data or --database, have the proxy pass on the Authorization header, and check both clocks.`,
    );
  }
  if (status >= 300 && status < 400) {
    return failed(
      `${url} redirects to ${headers.get("location")?.split("?")[0]}. Set --public-url to the final address, and put no sign-in page in front of it.`,
    );
  }
  if (!body?.peerAddress) {
    return failed(
      `${url} answered ${status}, and not as this version of Reelpass does. Start or restart the server, point the proxy at its --host and --port, and include any sub-path in --public-url.`,
    );
  }
  if (body.publicUrl !== url) {
    return warning(
      `${url} reaches this server, but its links start with ${body.publicUrl}. Give both the server and the doctor the address that users open, as --public-url.`,
    );
  }
  return url.startsWith("https:") || /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname)
    ? ok(`${url} reaches this server.`)
    : warning(
        `${url} is not encrypted, so passwords and links can be read on the way. Put an HTTPS proxy in front.`,
      );
}

/** Opens a sync socket with no token. The server upgrades it and then closes it, with a code that no proxy sends. */
export async function checkSocket({ url }: Target): Promise<Finding> {
  const socket = new WebSocket(`${url.replace(/^http/, "ws")}/sync/doctor`, SYNC_PROTOCOL);
  let timer: NodeJS.Timeout | undefined;
  const problem = await new Promise<string | undefined>((resolve) => {
    timer = setTimeout(resolve, TIMEOUT, "no answer");
    socket.on("error", (error) => resolve(causeOf(error)));
    socket.on("close", (code) => resolve(code === CLOSE.notSignedIn ? undefined : `closed with ${code}`));
  });
  clearTimeout(timer);
  socket.terminate();
  return problem
    ? failed(
        `WebSockets are blocked (${problem}), so no library can sync. Have the proxy use HTTP/1.1, and pass on the Upgrade, Connection and Sec-WebSocket-Protocol headers.`,
      )
    : ok("A WebSocket opens.");
}

export async function checkRange(target: Target): Promise<Finding> {
  const response = await call(target, "range", { headers: { range: "bytes=1000-2999" } });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isRange =
    response.status === 206 && response.headers.get("content-range") === `bytes 1000-2999/${SAMPLE.length}`;
  return isRange && bytes.equals(SAMPLE.subarray(1000, 3000))
    ? ok("A byte range comes back intact.")
    : failed(
        `A request for 2000 bytes got ${bytes.length}, with status ${response.status}, so videos will not seek, or play in Safari. Have the proxy pass on Range and Content-Range, and neither cache nor compress videos.`,
      );
}

async function isBodyAccepted(target: Target, size: number): Promise<boolean> {
  const headers = { "content-type": "application/offset+octet-stream" };
  const options = {
    method: "PATCH",
    headers,
    body: new Uint8Array(size),
    signal: AbortSignal.timeout(2 * MINUTE),
  };
  // A proxy may refuse a body by closing the connection.
  const answer = await call(target, "body", options).then(jsonOf, () => undefined);
  return answer?.bytes === size;
}

export async function checkLargeBody(target: Target): Promise<Finding> {
  const wanted = formatBytes(LIMITS.uploadChunkBytes);
  const advice =
    "Raise its limit to 10 MB: client_max_body_size in nginx, or proxy-body-size in its Kubernetes ingress.";
  for (const size of CHUNK_SIZES) {
    if (await isBodyAccepted(target, size)) {
      return size === LIMITS.uploadChunkBytes
        ? ok(`A body of ${wanted} arrives whole.`)
        : failed(
            `The proxy refuses a body of ${wanted}, and takes ${formatBytes(size)}. Uploads are slower, and large captions fail. ${advice}`,
          );
    }
  }
  return failed(`No upload gets through. Have the proxy allow the PATCH method. ${advice}`);
}

export async function checkClientAddress(target: Target): Promise<Finding> {
  const response = await call(target, "client", { headers: { "x-forwarded-for": CLAIMED.join(", ") } });
  const { address, peerAddress, forwardedFor, believedHops, port }: ResultOf<"GET /doctor/client"> =
    await response.json();
  const plain = (text: string) => (ipaddr.isValid(text) ? ipaddr.process(text).toString() : text);
  const hops = forwardedFor.filter((hop) => !CLAIMED.includes(hop));
  const [client] = hops;
  // A doctor on the proxy's machine is itself trusted, so its last claim may rightly be believed.
  if (address === CLAIMED[0]) {
    return failed(
      "Any client can choose its address, and so escape rate limits. Name only your proxies in --trust-proxy.",
    );
  }
  if (client && !ipaddr.isValid(client)) {
    return failed(
      `The proxy calls this client ${client}, so all share one rate limit. Have it put a bare IP address in X-Forwarded-For.`,
    );
  }
  if (client) {
    return believedHops >= hops.length
      ? ok(`The proxy passes on each client's address. This one is ${plain(client)}.`)
      : failed(
          `Every client seems to be the proxy, so all share one rate limit. Add ${plain(address)} to --trust-proxy.`,
        );
  }
  const url = new URL(target.url);
  const advice = `Have the proxy add the client's address to X-Forwarded-For, and name ${plain(peerAddress)} in --trust-proxy.`;
  if (url.protocol === "http:" && Number(url.port || 80) === port) {
    return ok(`There is no proxy. This client is ${plain(peerAddress)}.`);
  }
  // The server has no TLS of its own, but a different port may be only a container's port mapping.
  return url.protocol === "https:" || address !== peerAddress
    ? failed(`The proxy does not say who its clients are, so rate limits cannot tell them apart. ${advice}`)
    : warning(`If a proxy lies between, all of its clients share one rate limit. ${advice}`);
}
