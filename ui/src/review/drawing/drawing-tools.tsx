import { STROKE_COLORS, type Stroke } from "@reelpass/shared/comments";
import { Button, IconButton } from "../../kit/button.tsx";
import { Menu, MenuChoices } from "../../kit/menu.tsx";
import { words } from "../../messages/words.ts";
import { INKS, type StrokeColor, type ToolPick } from "./strokes.ts";
import { setStrokeColor, useStrokeColor } from "./use-stroke-color.ts";
import { useUndoKey } from "./use-undo-key.ts";
import "./drawing-tools.css";

interface DrawingToolsProps {
  pick: ToolPick | null;
  hasStrokes: boolean;
  /** The drawing is one pin, which needs no tools. */
  hasOnlyPin?: boolean;
  onPick(tool: Stroke["tool"] | null, isByKeyboard: boolean): void;
  onUndo(): void;
}

function Swatch({ color }: { color: StrokeColor }) {
  return (
    <svg className="drawing-swatch" viewBox="0 0 2 2" aria-hidden="true">
      <circle cx={1} cy={1} r={1} fill={INKS[color]} />
    </svg>
  );
}

function ColorMenu() {
  const color = useStrokeColor();
  const { color: label, colors } = words.drawing;
  return (
    <Menu
      side="top"
      align="start"
      trigger={
        <Button className="quiet" aria-label={`${label}: ${colors[color]}`}>
          <Swatch color={color} />
        </Button>
      }
    >
      <MenuChoices
        label={label}
        options={STROKE_COLORS.map((each) => [
          each,
          <span key={each} className="row">
            <Swatch color={each} />
            {colors[each]}
          </span>,
        ])}
        value={color}
        onPick={setStrokeColor}
      />
    </Menu>
  );
}

/** A change of focus resizes a phone's composer, which would move the button from under the finger. */
const keepFocus = (event: React.MouseEvent) => event.preventDefault();

/** One Draw button, which picks the pen and gives way to all the tools. */
export function DrawingTools({ pick, hasStrokes, hasOnlyPin, onPick, onUndo }: DrawingToolsProps) {
  useUndoKey(hasStrokes ? onUndo : undefined);
  // A press by keyboard has no count of clicks.
  const toggle = (tool: Stroke["tool"]) => (event: React.MouseEvent) =>
    onPick(pick?.tool === tool ? null : tool, event.detail === 0);
  if (!pick && (!hasStrokes || hasOnlyPin)) {
    return (
      <>
        <Button className="quiet composer-draw" icon="edit" onMouseDown={keepFocus} onClick={toggle("pen")}>
          {words.drawing.start}
        </Button>
        {hasOnlyPin && (
          <IconButton
            icon="pinOff"
            label={words.drawing.removePin}
            onMouseDown={keepFocus}
            onClick={onUndo}
          />
        )}
      </>
    );
  }
  return (
    <>
      {(["pen", "arrow", "box"] as const).map((tool) => (
        <IconButton
          key={tool}
          className="quiet drawing-tool"
          icon={tool}
          label={words.drawing[tool]}
          aria-pressed={pick?.tool === tool}
          onClick={toggle(tool)}
        />
      ))}
      {pick && <ColorMenu />}
      {hasStrokes && <IconButton icon="undo" label={words.drawing.undo} onClick={onUndo} />}
    </>
  );
}
