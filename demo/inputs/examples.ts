import type { Options } from '../state/options.js';
import type { StoredTexts } from '../state/stored-texts.js';

export type Example = Partial<Omit<StoredTexts, 'options'>> & { options?: Partial<Options> };

const HISTORY = `== History ==
The first light on the rock was a coal fire, kept by the villagers of the mainland, who rowed out with fuel whenever the weather allowed. After two wrecks in a single winter the harbour trust raised a stone tower, which stood for ninety years until the sea undermined its footing.

The present tower was built of granite blocks, each cut ashore and dovetailed into its neighbours. Work was possible only at low water in summer, and took six seasons. The lamp burned colza oil, then paraffin, and was electrified last of all the lights on that coast.

The fog bell was replaced by a horn driven by compressed air, which could be heard in the village and was much resented there. It fell silent when the last keepers left.
`;

const CLAUSES = {
  payment: (days: string): string =>
    `Payment. The Client shall pay each invoice within ${days} days of receiving it. Late payments bear interest at two percent a month.`,
  secrecy:
    'Confidentiality. Each party shall keep secret whatever it learns of the other’s business, during this agreement and for three years after it ends.',
};

const TOTAL = (rounding: string): string => `export function total(basket) {
  let sum = 0;
  for (const item of basket.items) {
    sum += item.price * item.count;
  }
  return ${rounding};
}
`;

export const EXAMPLES: Record<string, Example> = {
  wiki: {
    old: `'''Gull Rock Light''' is a small lighthouse on a reef off the [[north coast]]. Its tower is painted a dull grey colour, and is 31 metres high.

Visitors can land on the rock in summer, when a boat leaves the harbour twice a day.

The light shows two white flashes every ten seconds, and can be seen for eighteen miles in clear weather. It is said to be haunted. A red sector warns of the shoals to the east.

${HISTORY}
== Wildlife ==
Seals rest on the reef at low tide. Gulls and shags nest on the ledges.
`,
    new: `'''Gull Rock Light''' is an automatic lighthouse on a reef off the [[north coast|northern shore]]. Its tower is painted a dull grey color, and is 34 metres high.

The light shows two white flashes every ten seconds, and can be seen for eighteen miles in clear weather. A red sector warns of the shoals to the east.

Visitors can land on the rock in summer, when a boat leaves the harbour once a day.

${HISTORY}
== Wildlife ==
Seals rest on the reef at low tide.
Gulls, puffins and shags nest on the  ledges.
`,
  },
  contract: {
    old: `SERVICES AGREEMENT

Services. The Supplier shall maintain the Client’s website and shall correct any fault within two working days of being told of it.

${CLAUSES.secrecy}

${CLAUSES.payment('thirty')}

Liability. The Supplier is liable for all loss that the Client suffers through the Supplier’s negligence.

Termination. Either party may end this agreement by giving one month’s notice in writing.
`,
    new: `SERVICES AGREEMENT

Services. The Supplier shall maintain the Client’s website and shall use reasonable efforts to correct any fault within five working days of being told of it.

${CLAUSES.payment('fourteen')}

Liability. The Supplier is liable for direct loss that the Client suffers through the Supplier’s negligence, up to the fees paid in the past year.

${CLAUSES.secrecy.replace('three', 'two')}

Termination. Either party may end this agreement by giving three months’ notice in writing.
`,
  },
  code: {
    options: { view: 'split', syntax: true },
    old: `${TOTAL('sum')}
export function add(basket, product) {
  const line = basket.items.find((item) => item.id === product.id);
  if (line) {
    line.count += 1;
  } else {
    basket.items.push({ ...product, count: 1 });
  }
  console.log('added', product.id);
}
`,
    new: `export function add(basket, product, count = 1) {
  const line = basket.items.find((item) => item.id === product.id);
  if (line) {
    line.count += count;
  } else {
    basket.items.push({ ...product, count });
  }
}

// Prices are in cents.
${TOTAL('Math.round(sum)')}`,
  },
  chinese: {
    old: `图书馆每天上午九点开门，下午五点关门。

馆内禁止饮食，请勿大声喧哗，离开时请带走随身物品。

读者凭借书证可以借阅五本图书，借期为三十天。逾期归还的图书，每本每天收取一角的费用。二楼设有儿童阅览室。
`,
    new: `图书馆每天上午八点开门，晚上九点关门。

读者凭身份证可以借阅十本图书，借期为三十天。逾期归还的图书，每本每天收取一角的费用。二楼设有儿童阅览室和自习室。

馆内禁止饮食，请勿大声喧哗，离开时请带走个人物品。
`,
  },
  patch: {
    mode: 'patch',
    patch: `diff --git a/src/cart.js b/src/basket.js
similarity index 88%
rename from src/cart.js
rename to src/basket.js
--- a/src/cart.js
+++ b/src/basket.js
@@ -12,5 +12,5 @@ export function total(basket) {
   for (const item of basket.items) {
-    sum += item.price;
+    sum += item.price * item.count;
   }
-  return sum;
+  return Math.round(sum);
 }
diff --git a/NEWS.md b/NEWS.md
new file mode 100644
--- /dev/null
+++ b/NEWS.md
@@ -0,0 +1,3 @@
+# News
+
+Totals now count every item in the basket.
diff --git a/release.sh b/release.sh
old mode 100644
new mode 100755
`,
  },
};

export const isExample = (text: string): boolean =>
  Object.values(EXAMPLES).some((example) => Object.values(example).includes(text));
