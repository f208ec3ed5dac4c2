import type { Link } from "@reelpass/client/store/database.ts";
import { policyOf, readShortLinks, readTargetOf } from "@reelpass/client/store/link-policy.ts";
import { formatCount } from "@reelpass/shared/format";
import { describeRules, findShortfalls, rulesInForce } from "@reelpass/shared/link-rules";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { FixLinkDialog } from "../links/held-link.tsx";
import { isHeld, nameOfLink } from "../links/link-state.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { SettingsRow, SettingsRows, SettingsSection } from "./settings-section.tsx";

const PAGE_SIZE = 10;

function ShortLink({ link, onFix }: { link: Link; onFix(): void }) {
  const { rules } = policyOf(useWorkspace().team);
  const broken = findShortfalls(rules, link.value, useServerNow());
  const title = useLiveQuery(async () => (await readTargetOf(link))?.value?.title, [link.value.videoId]);
  const verb = broken.length > 0 ? "Fix" : "Open";
  const need = broken.length > 0 ? `Needs ${describeRules(broken, rules)}` : "Meets the rules now";
  return (
    <SettingsRow
      title={title ?? ""}
      tags={isHeld(link) ? <span className="tag bad">Closed</span> : <span className="tag">Still works</span>}
      detail={[nameOfLink(link), link.facts.link?.creatorName, need].filter(Boolean).join(" · ")}
    >
      <Button aria-label={`${verb} ${nameOfLink(link)}`} onClick={onFix}>
        {verb}…
      </Button>
    </SettingsRow>
  );
}

/** Lists the links that break the team's rules or are held by them, each with its fix. */
export function ShortLinks() {
  const { team } = useWorkspace();
  const links = useLiveQuery(() => readShortLinks(team.id), [team.id]);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [fixing, setFixing] = useState<Link>();
  if (!links || (links.length === 0 && rulesInForce(policyOf(team).rules).length === 0)) {
    return null;
  }
  return (
    <SettingsSection
      title="Links that fall short"
      hint="Links from before the rules keep working. A closed link opens only when someone fixes or opens it."
      action={links.length > 0 && <span className="tag">{formatCount(links.length, "link")}</span>}
    >
      {links.length === 0 ? (
        <p className="muted">Every open link meets the rules.</p>
      ) : (
        <SettingsRows label="Links that fall short">
          {links.slice(0, limit).map((link) => (
            <ShortLink key={link.id} link={link} onFix={() => setFixing(link)} />
          ))}
        </SettingsRows>
      )}
      {links.length > limit && <Button onClick={() => setLimit(limit + 5 * PAGE_SIZE)}>Show more</Button>}
      {fixing && <FixLinkDialog link={fixing} onClose={() => setFixing(undefined)} />}
    </SettingsSection>
  );
}
