/** A member as the team's devices know them, to mention or assign. */
export interface TeamMember {
  userId: string;
  /** Unique in the team: the second member of one name is "Sam Lee (2)". */
  name: string;
  /** Only for members who share a name, to tell them apart. */
  email?: string;
}

/** Gives each member a name of their own, and sorts them by it. Pass them in the order that they joined. */
export function nameMembers(members: readonly Required<TeamMember>[]): TeamMember[] {
  const counts = new Map<string, number>();
  for (const { name } of members) {
    counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  }
  const taken = new Set<string>();
  return members
    .map(({ userId, name, email }) => {
      let unique = name;
      for (let number = 2; taken.has(unique.toLowerCase()); number++) {
        unique = `${name} (${number})`;
      }
      taken.add(unique.toLowerCase());
      return unique === name && counts.get(name.toLowerCase()) === 1
        ? { userId, name }
        : { userId, name: unique, email };
    })
    .sort((first, second) => first.name.localeCompare(second.name, "en"));
}
