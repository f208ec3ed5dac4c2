import type { Stroke } from "@reelpass/shared/comments";
import { Button, IconButton } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import type { ToolPick } from "./strokes.ts";

interface DrawingToolsProps {
  pick: ToolPick | null;
  hasStrokes: boolean;
  onPick(tool: Stroke["tool"] | null, isByKeyboard: boolean): void;
  onUndo(): void;
}

/** One Draw button, which picks the pen and gives way to all the tools. */
export function DrawingTools({ pick, hasStrokes, onPick, onUndo }: DrawingToolsProps) {
  // A press by keyboard has no count of clicks.
  const toggle = (tool: Stroke["tool"]) => (event: React.MouseEvent) =>
    onPick(pick?.tool === tool ? null : tool, event.detail === 0);
  if (!pick && !hasStrokes) {
    return (
      <Button
        className="quiet composer-draw"
        icon="edit"
        // A change of focus resizes a phone's composer, which would move the button from under the finger.
        onMouseDown={(event) => event.preventDefault()}
        onClick={toggle("pen")}
      >
        {words.drawing.start}
      </Button>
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
      {hasStrokes && <IconButton icon="undo" label={words.drawing.undo} onClick={onUndo} />}
    </>
  );
}
