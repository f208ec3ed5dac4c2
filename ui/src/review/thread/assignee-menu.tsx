import { Button } from "../../kit/button.tsx";
import { Menu, MenuChoices } from "../../kit/menu.tsx";
import { useReview } from "../context/review-context.ts";

const NOBODY = "";

interface AssigneeMenuProps {
  assigneeId: string | undefined;
  onAssign(assigneeId: string | null): void;
}

/** Says who is to deal with a thread, and lets an editor choose. Renders nothing for a guest, who has no `members`. */
export function AssigneeMenu({ assigneeId, onAssign }: AssigneeMenuProps) {
  const { members, userId, post, canModerate } = useReview();
  if (!members) {
    return null;
  }
  const name = members.find((member) => member.userId === assigneeId)?.name ?? "a former member";
  const text = assigneeId && `Assigned to ${assigneeId === userId ? "me" : name}`;
  if (!post || !canModerate) {
    return text && <span className="clip small muted">{text}</span>;
  }
  const options = members
    .toSorted((first, second) => Number(second.userId === userId) - Number(first.userId === userId))
    .map((member) => {
      const detail = member.userId === userId ? "(me)" : member.email;
      const label = (
        <>
          <bdi>{member.name}</bdi> <span className="muted">{detail}</span>
        </>
      );
      return [member.userId, label] as const;
    });
  return (
    <Menu
      align="start"
      trigger={
        <Button className="quiet assignee" icon="person">
          <span className="clip">{text || "Assign"}</span>
        </Button>
      }
    >
      <MenuChoices
        label="Assign to"
        options={[[NOBODY, "Nobody"], ...options]}
        value={assigneeId ?? NOBODY}
        onPick={(id) => onAssign(id || null)}
      />
    </Menu>
  );
}
