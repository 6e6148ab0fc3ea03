// Owlbear Rodeo's inventory backups.
import type { PackItem } from "../../../campaign/stats/records";
import type { Format } from "../export";
import { readTime } from "../reading/dates";
import { AMOUNT, hasKey, listOf, mapOf, objectOf, TEXT, validated } from "../reading/json";

interface Backup {
  exportedAt?: string;
  inventories: Record<string, { name: string; items?: (Omit<PackItem, "count"> & { count?: number })[] }>;
}

// Descriptions are left behind: they may say what the party has yet to find out.
const ITEM = objectOf({ name: TEXT, category: TEXT, weight: AMOUNT, count: AMOUNT, rarity: TEXT }, "name");
const INVENTORY = objectOf({ name: TEXT, items: listOf(ITEM) }, "name");
const SHAPE = objectOf({ exportedAt: TEXT, inventories: mapOf(INVENTORY) }, "inventories");

export const inventory: Format = {
  id: "inventory",
  recognises: ({ json }) => hasKey(json, "inventories"),
  read(source) {
    const { exportedAt, inventories } = validated<Backup>(source, SHAPE);
    const packs = Object.entries(inventories).map(([account, { name, items = [] }]) => ({
      owner: { name, account },
      items: items.map((item) => ({ ...item, count: item.count ?? 1 })),
    }));
    return { packs, exportedAt: readTime(exportedAt ?? source.path.replace(/.*[\\/]/, ""), "month first") };
  },
};
