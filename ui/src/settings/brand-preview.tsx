import { readableAccent, THEMES } from "@reelpass/shared/accent";
import type { CSSProperties } from "react";
import { BrandLogo } from "../brand-logo.tsx";
import { Icon } from "../kit/icon.tsx";

interface Look {
  name: string;
  colour: string;
  logoSrc: string | undefined;
}

function PreviewPage({ theme, name, colour, logoSrc }: Look & { theme: keyof typeof THEMES }) {
  const { accent, soft, onAccent } = readableAccent(colour, theme);
  const { surface, sunken, ink } = THEMES[theme];
  const style = {
    ...{ "--surface": surface, "--sunken": sunken, "--text": ink },
    ...{ "--accent": accent, "--accent-soft": soft, "--on-accent": onAccent },
  };
  return (
    <figure className="stack tight">
      <div
        className="brand-page"
        role="img"
        aria-label={`A client's page, ${theme}`}
        style={style as CSSProperties}
      >
        <div className="brand-page-top row">
          {logoSrc && <BrandLogo src={logoSrc} theme={theme} />}
          <bdi className="grow clip">{name}</bdi>
          <span className="brand-page-button">Finish review</span>
        </div>
        <div className="brand-page-video">
          <Icon name="play" />
        </div>
        <p className="brand-page-comment row">
          <span className="tag accent">0:35</span>
          <span className="clip">Can this shot stay a little longer?</span>
        </p>
      </div>
      <figcaption className="muted small">{theme === "light" ? "Light" : "Dark"} theme</figcaption>
    </figure>
  );
}

/** A small copy of the client's page in both themes, whichever this page has. */
export function BrandPreview(look: Look) {
  return (
    <div className="brand-preview">
      <PreviewPage theme="light" {...look} />
      <PreviewPage theme="dark" {...look} />
    </div>
  );
}
