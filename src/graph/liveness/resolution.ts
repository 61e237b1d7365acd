/** The members that a use can reach. `Resolver` works them out. */
import type { Member } from '#symbols';

export interface ReachedMember {
  member: Member;
  /** The member's key. A property has one for being read and another for being written. */
  key: string;
}

/** Uses that are alike, such as every `$unknown->get()`, share one of these. */
export interface Resolution {
  reachedMembers: ReachedMember[];
  /**
   * What the use reaches in turn. A template that is given a `Post` also reaches the `Author` that
   * `$post->author()` returns. The follow-ups can lead back to this resolution.
   */
  followUps: Resolution[];
  /** The receiver's type is unknown, so the members were found by name alone. */
  isOverUnknownType: boolean;
}
