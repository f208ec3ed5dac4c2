export { LinkHistory } from "../links/link-history.tsx";
