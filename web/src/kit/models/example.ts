import type { ModelFile } from "../../engine/model.ts";

export interface Example {
  id: string;
  name: () => string;
  model: ModelFile;
}
