/** The text of the components that recipients see. Every other language has the same shape. */
export const en = {
  close: "Close",
  cancel: "Cancel",
};

export type Messages = typeof en;
