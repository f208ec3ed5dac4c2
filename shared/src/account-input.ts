import * as z from "zod";
import { bodyOf, idField, mailAddressField, nameField, switchField, textField } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import { ROLES } from "./roles.ts";

const EMAIL_RULE = "must be an email address";

export const emailField = z
  .string(EMAIL_RULE)
  .trim()
  .toLowerCase()
  .max(254, "must be at most 254 characters")
  .regex(/^[^\s@\0]+@[^\s@\0]+$/, EMAIL_RULE);

const newPasswordField = textField(8, LIMITS.password);
const givenPasswordField = textField(1, LIMITS.password);
const deviceNameField = nameField(LIMITS.name).default("Unnamed device");
const onlyUserField = textField(1, 100)
  .optional()
  .describe("Refuses, and changes nothing, unless this is the account's id");

export const createAccountInput = bodyOf({
  invite: textField(1, 200),
  name: nameField(LIMITS.name),
  email: emailField,
  password: newPasswordField,
  deviceName: deviceNameField,
  /** Names the first team. Other invites already belong to one. */
  teamName: nameField(LIMITS.name).optional(),
});

export const renameAccountInput = bodyOf({ name: createAccountInput.shape.name });

export const signInInput = bodyOf({
  email: emailField,
  password: givenPasswordField,
  deviceName: deviceNameField,
  invite: textField(1, 200).optional().describe("Also accepts this invite"),
  onlyUserId: onlyUserField,
});
export const changePasswordInput = bodyOf({
  currentPassword: givenPasswordField,
  newPassword: newPasswordField,
  revokeTokens: switchField.optional().describe("Also revokes the account's tokens for scripts"),
});
export const teamInput = bodyOf({ name: nameField(LIMITS.name) });
export const roleInput = bodyOf({ role: z.enum(ROLES, `must be one of ${ROLES.join(", ")}`) });
export const inviteInput = roleInput.extend({
  email: mailAddressField.optional().describe("Also mails the invite there"),
  name: nameField(LIMITS.name).optional().describe("Whom it is for. Only the team's admins see it"),
});

export const singleSignOnInput = bodyOf({
  returnTo: textField(1, 300)
    .optional()
    .describe("Where the browser is sent with the code. Without it, a page shows the code"),
  invite: textField(1, 200).optional(),
});
export const singleSignOnProofInput = bodyOf({ secret: textField(1, 200), code: nameField(200) });
export const singleSignOnEndInput = singleSignOnProofInput.extend({
  deviceName: deviceNameField,
  onlyUserId: onlyUserField,
  password: givenPasswordField.optional().describe("The account's, after a passwordNeeded error"),
  clearPassword: switchField
    .optional()
    .describe("Instead removes the password, and ends the account's devices, tokens and open invites"),
});

export const deleteAccountInput = bodyOf({
  password: givenPasswordField.optional().describe("Required if the account has one"),
});

export const resetRequestInput = bodyOf({ email: emailField });
export const resetTokenInput = bodyOf({ token: textField(1, 200) });
export const resetInput = resetTokenInput.extend({
  onlyUserId: onlyUserField,
  password: newPasswordField,
  deviceName: deviceNameField,
});

export const videoInput = bodyOf({ title: nameField(LIMITS.title) });
export const grantInput = bodyOf({
  email: mailAddressField.nullish(),
  code: textField(0, 20).nullish().describe("From POST /share/:token/codes, for a link with an audience"),
  password: textField(0, LIMITS.password).nullish(),
  videoId: textField(0, 100).optional().describe("The video that `withVideo` means, if the link shows it"),
  withVideo: switchField
    .optional()
    .describe("Also answer with what GET /grant/video would, to save a request"),
});

export const newVideoInput = videoInput.extend({
  versionOf: idField.nullish().describe("Makes it the newest version of this video"),
  collectionId: idField.nullish().describe("Puts it, with its other versions, at the end of this collection"),
  projectId: idField.nullish().describe("Files it, with its other versions, in this project"),
});
export const videoChangesInput = newVideoInput
  .extend({
    followLinks: z
      .array(idField, "must be a list of ids")
      .max(LIMITS.followedAtOnce, `must have at most ${LIMITS.followedAtOnce} ids`)
      .describe("With versionOf: links to its present stack that are to show its new one instead"),
  })
  .partial()
  .describe("Null takes it out of its stack, or its stack out of its collection or project");
export const orderInput = bodyOf({
  videoIds: z
    .array(idField, "must be a list of ids")
    .max(LIMITS.reorderedAtOnce, `must have at most ${LIMITS.reorderedAtOnce} ids`),
});

export const trashInput = bodyOf({
  onlyVersion: switchField.optional().describe("Just this version. By default, all of the video's"),
});
export const restoreInput = bodyOf({
  reopenLinks: switchField
    .optional()
    .describe("Also opens the links that closed with it, and puts a video back in its collection"),
});

export type NewVideo = z.input<typeof newVideoInput>;
export type VideoChanges = z.input<typeof videoChangesInput>;
