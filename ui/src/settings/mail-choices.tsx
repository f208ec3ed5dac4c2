import { askServer } from "@reelpass/client/store/session.ts";
import { MAIL_TOPICS, type MailTopic } from "@reelpass/shared/activity";
import { Checkbox } from "../kit/field.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { SettingsForm } from "./settings-form.tsx";
import { SettingsSection } from "./settings-section.tsx";

const TOPIC_NAMES: Record<MailTopic, string> = {
  comments: "New comments, and files from guests",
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
      mentions: field("mentions") !== "",
    });
    return "Saved.";
  }

  return (
    <SettingsSection
      title="Email me"
      hint="Only of what you have not read, and at most once in 15 minutes for each video."
    >
      {placeholder}
      {choices && (
        <SettingsForm action="Save" keepsFields onSubmit={save}>
          {choices.mentions !== undefined && (
            <Checkbox name="mentions" defaultChecked={choices.mentions}>
              Mentions of me and assignments to me, on any video
            </Checkbox>
          )}
          {MAIL_TOPICS.map((topic) => (
            <Checkbox key={topic} name={topic} defaultChecked={choices.topics.includes(topic)}>
              {TOPIC_NAMES[topic]}
            </Checkbox>
          ))}
          <Checkbox name="onlyMine" defaultChecked={choices.onlyMine}>
            Only for videos that I shared, and comments that I wrote or replied to
          </Checkbox>
        </SettingsForm>
      )}
    </SettingsSection>
  );
}
