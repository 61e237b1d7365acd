/**
 * Who uses what: the uses of each member, and which members are alive. A usage provider adds the
 * uses that a framework makes.
 */

export { append } from './append.ts';
export { looksLikeMethodCallable } from './callables.ts';
export { usesCollector, usesIn } from './collect-uses.ts';
export type { Chain, DeadMember } from './liveness/chains.ts';
export { chainsOf, deadMembersOf } from './liveness/chains.ts';
export { memberLabelOf } from './liveness/declared-members.ts';
export { explainLiveness } from './liveness/explain.ts';
export type { LivenessFacts } from './liveness/facts.ts';
export { livenessFactsOf } from './liveness/facts.ts';
export type { ProjectMember } from './liveness/liveness.ts';
export { Liveness } from './liveness/liveness.ts';
export {
  type LocatedMember,
  locateMembers,
  promotedPropertyInUse,
} from './liveness/locate-members.ts';
export { classesWithPrivateAccess, possibleUsesIn } from './liveness/private-access.ts';
export { reasonToKeep } from './liveness/required-members.ts';
export { namedObjectsIn } from './targets.ts';
export { textsIn, usagesMatching, usagesNamedBy } from './usage/class-usages.ts';
export { usageOfAllCases, usesByTemplate, usesThrough } from './usage/exposure.ts';
export type { MemberKind } from './usage/members.ts';
export { kindOf, memberTableOf, ownMembersOf } from './usage/members.ts';
export { calledNameOf, stringsIn } from './usage/node-usages.ts';
export type { MemberPattern } from './usage/pattern.ts';
export {
  attributesAmong,
  classesInNativeType,
  isA,
  matchesPattern,
  memberPatternSchema,
  membersMatching,
} from './usage/pattern.ts';
export type {
  CallPattern,
  Exposure,
  FileUsageContext,
  MemberUse,
  NamingPlaces,
  ProjectUsageContext,
  Usage,
  UsageProvider,
} from './usage/provider.ts';
export { defineUsageProvider, usageOf } from './usage/provider.ts';
export { accessedNamesIn, usagesInConfiguration, usagesOfNames } from './usage/text-usages.ts';
export type { FileUses, Use, UseForm, User } from './use.ts';
export type { MemberNode } from './users.ts';
export { userAround } from './users.ts';
