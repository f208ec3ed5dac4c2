import { Dialog } from "../kit/dialog.tsx";
import { words } from "../messages/words.ts";
import "./shortcuts-dialog.css";

export type Shortcut = [action: string, ...keys: string[]];

export function ShortcutsDialog({ shortcuts, onClose }: { shortcuts: Shortcut[]; onClose(): void }) {
  return (
    <Dialog title={words.keys.title} onClose={onClose}>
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
