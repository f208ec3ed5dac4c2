import { type LibraryRoute, parseRoute, routeHash } from "@reelpass/shared/library-route";
import { type ReactNode, useSyncExternalStore } from "react";
import { Icon, type IconName } from "../kit/icon.tsx";

function subscribe(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export const useRoute = () => parseRoute(useSyncExternalStore(subscribe, () => location.hash));

interface NavLinkProps {
  to: LibraryRoute;
  icon: IconName;
  label: string;
  /** Other pages that count as this one. */
  covers?: LibraryRoute["page"][];
  /** A count or a mark, after the label. */
  children?: ReactNode;
}

export function NavLink({ to, icon, label, covers, children }: NavLinkProps) {
  const route = useRoute();
  const href = routeHash(to);
  const isCurrent = href === routeHash(route) || covers?.includes(route.page);
  return (
    <a className="nav-link" href={href} aria-current={isCurrent ? "page" : undefined} draggable={false}>
      <Icon name={icon} />
      <bdi className="nav-label clip">{label}</bdi> {children}
    </a>
  );
}

export function NavCount({ count }: { count: number }) {
  return count > 0 && <span className="nav-count">{count.toLocaleString("en")}</span>;
}
