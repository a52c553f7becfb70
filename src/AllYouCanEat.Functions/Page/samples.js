/** @typedef {{ text: string, goalKind?: string, values?: Record<string, string> }} Sample */

/** @type {Sample} */
export const JUDGE_FILE = { text: "2\n3 7\n4 2\n4 3\n3 2\n1 4\n1 1\n" };

/**
 * The cheapest shopping that reaches a total value.
 * @type {Sample}
 */
export const TABLE = {
  values: { goal: "150" },
  text: `item,value,cost,quantity
Lentils,48,1.65,1
Tuna,26,1.40,2
Eggs,38,2.10,1
Oats,33,1.15,1
Tofu,30,2.45,2
Yoghurt,17,0.95,3
Almonds,42,3.80,1
Cheddar,50,3.25,1
Peas,11,0.60,2
`,
};

/**
 * A payment that three selections match, with a credit note among the invoices.
 * @type {Sample}
 */
export const INVOICES = {
  goalKind: "sum",
  values: { goal: "250.50", alternatives: "3" },
  text: `Invoice,Amount
INV-101,100.00
INV-102,250.50
INV-103,75.25
INV-104,150.50
INV-105,312.40
INV-106,200.50
CN-7,-25.25
`,
};
