import { Dialog } from "../kit/dialog.tsx";
import { words } from "../messages/words.ts";
import "./shortcuts-dialog.css";

export type Shortcut = [action: string, ...keys: string[]];

export function ShortcutsDialog({ more, onClose }: { more: Shortcut[]; onClose(): void }) {
  const { title, play, space, shuttle, step } = words.keys;
  const shortcuts: Shortcut[] = [[play, space, "K"], [shuttle, "J", "L"], [step, "←", "→"], ...more];
  return (
    <Dialog title={title} onClose={onClose}>
      <dl className="stack shortcuts">
        {shortcuts.map(([action, ...keys]) => (
          <div key={action} className="row">
            <dt className="grow">{action}</dt>
            <dd className="row">
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
