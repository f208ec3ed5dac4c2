/** What sending files needs from the share page. */
export interface SendHost {
  /** The page's current grant, if it has one. */
  grantToken(): string | undefined;
  /** Has the page check its access, and renew a grant that has ended. */
  refresh(): Promise<void>;
  guestKey(): string;
  guestName(): string | null;
  storeGuestName(name: string): void;
  /** Throws a request's failure again, in the guest's language. */
  translateError(error: unknown): never;
}
