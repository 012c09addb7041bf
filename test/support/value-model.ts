// Turns random numbers into Swift statements that copy and change nested values, and does the same to a model in
// which every copy is deep.

interface Leaf {
  count: number;
  tags: number[];
}

interface Tree {
  leaf: Leaf;
  observed: Leaf;
  leaves: Leaf[];
  table: Record<number, Leaf>;
  optional: Leaf | null;
  pair: [Leaf, number[]];
  erased: { leaf: Leaf };
  slot: { leaf: Leaf };
  members: number[];
}

export const DECLARATIONS = `
struct Leaf {
    var count = 0
    var tags = [0]
    mutating func bump(_ amount: Int) { count += amount }
    var text: String { "\\(count)\\(tags)" }
}
protocol Holding { var leaf: Leaf { get set } }
struct Holder: Holding { var leaf = Leaf() }
enum Slot {
    case full(Leaf)
    var leaf: Leaf {
        get { switch self { case .full(let leaf): return leaf } }
        set { self = .full(newValue) }
    }
}
struct Tree {
    var leaf = Leaf()
    var observed = Leaf() { didSet { _ = oldValue } }
    var leaves = [Leaf()]
    var table = [0: Leaf()]
    var optional: Leaf? = Leaf()
    var pair = (Leaf(), [0])
    var erased: any Holding = Holder()
    var slot = Slot.full(Leaf())
    var members: Set<Int> = []
    var text: String {
        let all: [Leaf] = [leaf, observed, pair.0, erased.leaf, slot.leaf] + leaves + table.keys.sorted().map { table[$0]! }
        return "\\(all.map(\\.text).joined(separator: " ")) \\(optional?.text ?? "nil") \\(pair.1) \\(members.sorted())"
    }
}
final class Owner { var tree = Tree() }
var global = Tree()
func same<T>(_ value: T) -> T { value }
func throughAny<T>(_ value: T) -> T { (value as Any) as! T }
func assign<T>(_ place: inout T, _ value: T) { place = value }
func change<T>(_ place: inout T, _ body: (inout T) -> Void) { body(&place) }
`;

const PROLOGUE = [
  'global = Tree()',
  'var local = Tree()',
  'var forest = [Tree(), Tree()]',
  'let owner = Owner()',
  'var reports: [() -> String] = []',
];
const ROOTS = ['global', 'local', 'forest[0]', 'forest[1]', 'owner.tree'];

const newLeaf = (): Leaf => ({ count: 0, tags: [0] });

const newTree = (): Tree => ({
  leaf: newLeaf(),
  observed: newLeaf(),
  leaves: [newLeaf()],
  table: { 0: newLeaf() },
  optional: newLeaf(),
  pair: [newLeaf(), [0]],
  erased: { leaf: newLeaf() },
  slot: { leaf: newLeaf() },
  members: [],
});

const listText = (numbers: number[]): string => `[${numbers.join(', ')}]`;
const leafText = (leaf: Leaf): string => leaf.count + listText(leaf.tags);

function treeText({ leaf, observed, pair, erased, slot, leaves, table, optional, members }: Tree): string {
  const all = [leaf, observed, pair[0], erased.leaf, slot.leaf, ...leaves, ...Object.values(table)];
  const sorted = [...new Set(members)].sort((a, b) => a - b);
  return [...all.map(leafText), optional ? leafText(optional) : 'nil', listText(pair[1]), listText(sorted)].join(' ');
}

/** Somewhere that holds a value, in the program and in the model. */
class Place<Value> {
  constructor(
    readonly swift: string,
    private readonly holder: object,
    private readonly key: string | number,
  ) {}

  get value(): Value {
    return Reflect.get(this.holder, this.key) as Value;
  }

  set value(value: Value) {
    Reflect.set(this.holder, this.key, structuredClone(value));
  }

  part<Part>(suffix: string, key: string | number): Place<Part> {
    return new Place(this.swift + suffix, this.value as object, key);
  }
}

class Scenario {
  private readonly trees = ROOTS.map(newTree);
  private readonly reports: string[] = [];
  private readonly statements = [...PROLOGUE];
  private choices: number[] = [];

  private pick<Option>(options: readonly Option[]): Option {
    return options[(this.choices.pop() ?? 0) % options.length];
  }

  private tree(): Place<Tree> {
    const root = this.pick(ROOTS);
    return new Place(root, this.trees, ROOTS.indexOf(root));
  }

  private leaf(): Place<Leaf> {
    const tree = this.tree();
    const { leaves, table, optional } = tree.value;
    const key = this.pick(Object.keys(table));
    const index = this.pick([...leaves.keys()]);
    return this.pick<Place<Leaf>>([
      tree.part('.leaf', 'leaf'),
      tree.part('[keyPath: \\Tree.leaf]', 'leaf'),
      tree.part('.observed', 'observed'),
      tree.part('.leaves', 'leaves').part(`[${index}]`, index),
      tree.part('.leaves', 'leaves').part(`[${index}...][${index}]`, index),
      tree.part('.table', 'table').part(`[${key}]!`, key),
      tree.part('.table', 'table').part(`[${key}, default: Leaf()]`, key),
      tree.part('.pair', 'pair').part('.0', 0),
      tree.part('.erased', 'erased').part('.leaf', 'leaf'),
      tree.part('.slot', 'slot').part('.leaf', 'leaf'),
      ...(optional ? [tree.part<Leaf>('.optional!', 'optional')] : []),
    ]);
  }

  private tags(): Place<number[]> {
    return this.pick([true, true, false])
      ? this.leaf().part('.tags', 'tags')
      : this.tree().part('.pair', 'pair').part('.1', 1);
  }

  private read({ swift }: Place<unknown>): string {
    return this.pick([swift, swift, `same(${swift})`, `throughAny(${swift})`, `[${swift}][0]`, `(${swift}, 0).0`]);
  }

  private copy<Value>(target: Place<Value>, source: Place<Value>): string {
    target.value = source.value;
    // Swift refuses to assign a property to itself.
    const value = target.swift === source.swift ? `same(${source.swift})` : this.read(source);
    return this.pick([`${target.swift} = ${value}`, `do { let value = ${value}; assign(&${target.swift}, value) }`]);
  }

  private copyField(field: keyof Tree): string {
    return this.copy(this.tree().part(`.${field}`, field), this.tree().part(`.${field}`, field));
  }

  /** Each changes the model and returns the statement that does the same. */
  private readonly operations: readonly ((number: number) => string)[] = [
    () => this.copy(this.tree(), this.tree()),
    () => this.copy(this.leaf(), this.leaf()),
    () => this.copy(this.tags(), this.tags()),
    () => this.copyField(this.pick(['leaves', 'table', 'optional', 'pair', 'erased', 'slot', 'members'] as const)),
    (number) => {
      const { swift, value } = this.leaf();
      value.count += number;
      return this.pick([
        `${swift}.count += ${number}`,
        `${swift}.bump(${number})`,
        `change(&${swift}) { $0.bump(${number}) }`,
      ]);
    },
    (number) => {
      const { swift, value } = this.tags();
      value.push(number);
      return this.pick([`${swift}.append(${number})`, `${swift} += [${number}]`]);
    },
    (number) => {
      const { swift, value } = this.tags();
      value[0] = number;
      return `${swift}[0] = ${number}`;
    },
    () => {
      const [tree, source] = [this.tree(), this.leaf()];
      tree.value.leaves.push(structuredClone(source.value), structuredClone(source.value));
      return `${tree.swift}.leaves += Array(repeating: ${this.read(source)}, count: 2)`;
    },
    () => {
      const { swift, value } = this.tree();
      value.leaves.reverse();
      return this.pick([`${swift}.leaves.reverse()`, `${swift}.leaves = ${swift}.leaves.reversed().map { $0 }`]);
    },
    (number) => {
      const [tree, source] = [this.tree(), this.leaf()];
      tree.value.table[number % 3] = structuredClone(source.value);
      return `${tree.swift}.table[${number % 3}] = ${this.read(source)}`;
    },
    (number) => {
      const { swift, value } = this.tree();
      value.members.push(number);
      value.optional?.tags.push(number);
      return `${swift}.members.insert(${number}); ${swift}.optional?.tags.append(${number})`;
    },
    (number) => {
      const { swift } = this.tree();
      return `for var leaf in ${swift}.leaves { leaf.bump(${number}); leaf.tags.append(${number}) }`;
    },
    () => {
      const { swift, value } = this.tree();
      this.reports.push(treeText(value));
      return `reports.append { [tree = ${swift}] in tree.text }`;
    },
  ];

  perform(choices: readonly number[]): void {
    this.choices = [...choices];
    this.statements.push(this.pick(this.operations)(this.statements.length));
  }

  get swift(): string {
    const ending = [...ROOTS.map((root) => `print(${root}.text)`), 'for report in reports { print(report()) }'];
    return `do {\n${[...this.statements, ...ending].join('\n')}\n}`;
  }

  get output(): string {
    return [...this.trees.map(treeText), ...this.reports].join('\n') + '\n';
  }
}

/** How many numbers one step may use up. */
export const CHOICES_PER_STEP = 14;

export function scenarioOf(steps: readonly (readonly number[])[]): { swift: string; output: string } {
  const scenario = new Scenario();
  for (const choices of steps) scenario.perform(choices);
  return scenario;
}
