import type { Field, Mesh } from '@asterion/mesh';

/** What a mesh file holds. */
export interface MeshFile {
  /** As the file has it: inverted cells are left for `orient`. */
  readonly mesh: Mesh;
  /** For people to read: "Gmsh 4.1 binary". */
  readonly format: string;
  /** What was skipped or renamed. */
  readonly warnings: string[];
  readonly fields: Field[];
}

export interface MeshFormat {
  readonly name: string;
  /** `head` is the start of the file, as text. */
  recognises(head: string): boolean;
  read(bytes: Uint8Array): MeshFile | Promise<MeshFile>;
}
