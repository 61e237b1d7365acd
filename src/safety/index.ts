/**
 * Decides whether a fix is safe. `observableChangesOf` says what a fix changes that a running program could
 * notice, and `Observers` finds the code, in the project and in its packages, that could notice it.
 * A fix that any observer reaches is unsafe, with a named hazard. docs/safety.md has the rules.
 */

export type { IsAccepted } from './accepted-hazards.ts';
export { acceptedHazardsOf } from './accepted-hazards.ts';
export { observableChangesOf } from './changes.ts';
export { DEFAULT_HAZARD, HAZARDS } from './hazards.ts';
export { hazardsWithin } from './local-hazards.ts';
export { gradedForMissingCode } from './missing-code.ts';
export type { KnownObserver } from './observer.ts';
export type { ObserverHost } from './observers.ts';
export { Observers } from './observers.ts';
