import { InputError } from '@asterion/kernel';
import { GMSH } from './gmsh/format.ts';
import { checkSize, MOST_BYTES } from './limits.ts';
import { MAIL } from './mail/format.ts';
import { MED } from './med/format.ts';
import type { MeshFile, MeshFormat } from './mesh-file.ts';
import { narrowed, textOf } from './text.ts';
import { VTU } from './vtu/format.ts';

const FORMATS: readonly MeshFormat[] = [GMSH, MED, MAIL, VTU];
const HEAD_SIZE = 4096;

/** Reads a mesh file, whose format is recognised by its content. Rejects with an `InputError` that has the line. */
export async function readMesh(bytes: Uint8Array): Promise<MeshFile> {
  if (!ArrayBuffer.isView(bytes)) {
    throw new InputError(
      'Give the content of the mesh file as a Uint8Array, not its name, its text or an ArrayBuffer.',
    );
  }
  checkSize(bytes.length, MOST_BYTES, 'A mesh file');
  const content = narrowed(bytes);
  const head = textOf(content.subarray(0, HEAD_SIZE));
  const format = FORMATS.find((candidate) => candidate.recognises(head));
  if (!format) throw new InputError(whyUnreadable(head));
  return format.read(content);
}

function whyUnreadable(head: string): string {
  if (head.trim() === '') return 'The mesh file is empty. Export it again.';
  if (head.startsWith('version https://git-lfs')) return 'This is a Git LFS pointer, not the mesh. Run "git lfs pull".';
  if (/^\s*(SetFactory|Point|Box|Rectangle)\s*\(/m.test(head)) {
    return 'This is a Gmsh geometry, not a mesh. Mesh it with "gmsh -3 FILE.geo" and give the .msh file.';
  }
  if (head.startsWith('# vtk DataFile')) return 'This is a legacy .vtk file. Save it from ParaView as .vtu.';
  return `This is not a mesh in a known format. Export it as one of: ${FORMATS.map(({ name }) => name).join('; ')}.`;
}
