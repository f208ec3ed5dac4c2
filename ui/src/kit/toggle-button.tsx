import { useState } from "react";
import { Button } from "./button.tsx";
import { createPressFilter } from "./single-press.ts";

type ToggleButtonProps = Omit<React.ComponentProps<"button">, "onClick" | "onKeyDown"> & { onPress(): void };

/** A button whose next press would undo what it has just sent. A double press, or a held key, counts once. */
export function ToggleButton({ onPress, ...button }: ToggleButtonProps) {
  const [isFirstPress] = useState(createPressFilter);
  return (
    <Button
      {...button}
      onClick={(event) => isFirstPress(event) && onPress()}
      onKeyDown={(event) => event.repeat && event.key === "Enter" && event.preventDefault()}
    />
  );
}
