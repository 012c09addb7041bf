/** A struct with a complete bridge, for the rules' pages. */
export function bridgedStruct(name: string, className: string): string {
  return `struct ${name}: ObjectiveCBridgeable {
    func bridgeToObjectiveC() -> ${className} { ${className}() }
    init?(bridgedFromObjectiveC source: ${className}) {}
}`;
}

export const MONEY_BRIDGE = `class MoneyBox: NSObject {}

${bridgedStruct('Money', 'MoneyBox')}`;
