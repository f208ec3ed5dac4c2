import { parseAudience } from "@reelpass/shared/audience";
import type { LinkInput } from "@reelpass/shared/link-input";
import type { LinkRecord } from "@reelpass/shared/records";
import { Checkbox } from "../kit/field.tsx";

interface AudienceFieldsProps {
  link: LinkRecord | undefined;
  isEmbed: boolean;
  isLimited: boolean;
  /** Whether the team's rules leave no choice. */
  isRequired: boolean;
  onLimited(isLimited: boolean): void;
}

/** Reads the audience fields that differ from the link, so that a teammate's other changes are kept. */
export function audienceInput(
  link: LinkRecord | undefined,
  field: (name: string) => string,
  isLimited: boolean,
): LinkInput {
  const audience = isLimited ? parseAudience(field("audience")) : null;
  const watermark = field("watermark") === "on";
  return {
    audience: audience?.join() === link?.audience?.join() ? undefined : audience,
    watermark: watermark === (link?.watermark ?? false) ? undefined : watermark,
  };
}

export function AudienceFields({ link, isEmbed, isLimited, isRequired, onLimited }: AudienceFieldsProps) {
  return (
    <div className="stack tight">
      <Checkbox checked={isLimited} disabled={isRequired} onToggle={onLimited}>
        Only for named people
      </Checkbox>
      {isLimited && (
        <label className="field">
          Addresses, or whole domains as @example.com
          <textarea
            name="audience"
            rows={3}
            defaultValue={link?.audience?.join("\n")}
            autoCapitalize="off"
            spellCheck={false}
            required
          />
        </label>
      )}
      {isLimited && !isEmbed && (
        <div>
          <Checkbox name="watermark" defaultChecked={link?.watermark}>
            Lay each viewer's address over the picture
          </Checkbox>
          <p className="link-options-hint muted small">
            It deters, and does not prevent: a determined viewer can take it off, and downloads have none.
          </p>
        </div>
      )}
    </div>
  );
}
