import { type CSSProperties, useState } from "react";
import { type LogoPlates, platesFor } from "./logo-plate.ts";
import "./brand-logo.css";

const SAMPLE_SIZE = 128;

function measure(image: HTMLImageElement): LogoPlates {
  const scale = SAMPLE_SIZE / Math.max(image.naturalWidth, image.naturalHeight);
  const width = Math.ceil(image.naturalWidth * scale);
  const height = Math.ceil(image.naturalHeight * scale);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context?.drawImage(image, 0, 0, width, height);
  return context ? platesFor(context.getImageData(0, 0, width, height)) : {};
}

interface BrandLogoProps {
  /** Must be of this page's origin, since its pixels are read. */
  src: string;
  alt?: string;
  /** The theme behind it, if that is not the page's. */
  theme?: keyof LogoPlates;
}

/** A team's logo, on a plate wherever it would vanish into the page. */
export function BrandLogo({ src, alt = "", theme }: BrandLogoProps) {
  const [plates, setPlates] = useState<LogoPlates>({});
  const style = { "--light-plate": plates[theme ?? "light"], "--dark-plate": plates[theme ?? "dark"] };
  return (
    <img
      className="brand-logo"
      src={src}
      alt={alt}
      style={style as CSSProperties}
      onLoad={({ currentTarget }) => setPlates(measure(currentTarget))}
    />
  );
}
