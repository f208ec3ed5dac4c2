import { askServer } from "@reelpass/client/store/session.ts";
import { MAIL_TOPICS, type MailTopic } from "@reelpass/shared/activity";
import { Checkbox } from "../kit/field.tsx";
import { Setting } from "../workspace/setting.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";

const TOPIC_NAMES: Record<MailTopic, string> = {
  comments: "New comments",
  replies: "Replies",
  verdicts: "Verdicts",
  firstViews: "A link's first view",
  problems: "Problems, such as a video that fails",
};

export function MailSettings() {
  const { value: choices, placeholder } = useServerValue("/account/mail");

  async function save(field: (name: string) => string): Promise<string> {
    await askServer("PUT", "/account/mail", {
      topics: MAIL_TOPICS.filter((topic) => field(topic)),
      onlyMine: field("onlyMine") !== "",
    });
    return "Saved.";
  }

  if (!choices) {
    return placeholder;
  }
  return (
    <Setting title="Email me" action="Save" keepsFields onSubmit={save}>
      <p className="muted">Only of what you have not read, and at most once in 15 minutes for each video.</p>
      {MAIL_TOPICS.map((topic) => (
        <Checkbox key={topic} name={topic} defaultChecked={choices.topics.includes(topic)}>
          {TOPIC_NAMES[topic]}
        </Checkbox>
      ))}
      <Checkbox name="onlyMine" defaultChecked={choices.onlyMine}>
        Only for videos that I shared, and threads that I wrote in
      </Checkbox>
    </Setting>
  );
}
