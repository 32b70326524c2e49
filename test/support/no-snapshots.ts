// Stands in for @web/test-runner-commands, which open-wc imports and which only loads under Web Test Runner.
function unavailable(): never {
  throw new Error("open-wc's snapshots need Web Test Runner. Use Vitest's toMatchSnapshot().");
}

export { unavailable as getSnapshot, unavailable as getSnapshotConfig, unavailable as saveSnapshot };
