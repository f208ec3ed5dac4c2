import { Slider } from "radix-ui";
import "./range-slider.css";

type Range = [from: number, to: number];

interface Props {
  labels: [from: string, to: string];
  value: Range;
  max: number;
  step: number;
  /** The least distance between the handles. */
  shortest: number;
  /** Words a value for screen readers. */
  format(value: number): string;
  onChange(value: Range): void;
  /** Called when a handle is let go, and after each key. */
  onSettle(value: Range): void;
  /** Fills the track. What lies outside the range is dimmed. */
  children?: React.ReactNode;
}

/** Picks a range with two handles. Arrow keys move one by a step, and by ten with Shift. */
export function RangeSlider({
  labels,
  value,
  max,
  step,
  shortest,
  format,
  onChange,
  onSettle,
  children,
}: Props) {
  return (
    <Slider.Root
      className="range-slider"
      value={value}
      max={max}
      step={step}
      minStepsBetweenThumbs={shortest / step}
      onValueChange={(range) => onChange(range as Range)}
      onValueCommit={(range) => onSettle(range as Range)}
    >
      <Slider.Track className="range-slider-track">
        {children}
        <Slider.Range className="range-slider-range" />
      </Slider.Track>
      {labels.map((label, index) => (
        <Slider.Thumb
          key={label}
          className="range-slider-handle"
          aria-label={label}
          aria-valuetext={format(value[index] ?? 0)}
        />
      ))}
    </Slider.Root>
  );
}
