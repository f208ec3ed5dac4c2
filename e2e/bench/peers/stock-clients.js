// The clients as their makers ship them. The workspace's own Yjs is patched.
export { HocuspocusProvider, HocuspocusProviderWebsocket } from "@hocuspocus/provider";
export { WebsocketProvider } from "y-websocket";
export * as Y from "yjs";
