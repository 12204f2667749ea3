import { BinaryScanner } from '../binary-scanner.ts';
import { TextScanner } from '../text-scanner.ts';
import type { Source } from './contents.ts';

const LF = 10;
const CR = 13;

/** Reads the header, which tells the version and how the numbers are stored. */
export function openSource(bytes: Uint8Array): Source {
  const text: TextScanner = new TextScanner(bytes);
  const asText = (version: number) => ({ text, data: text, version, beginData: () => text.endRecord() });
  if (text.word() === '$NOD') {
    text.position = 0;
    return asText(1);
  }
  text.position = 0;
  text.skipPast('$MeshFormat');
  const version = text.real();
  if (Math.floor(version) !== 2 && version !== 4.1) {
    text.fail(
      `Version ${version} of Gmsh's format is not supported. Convert it: gmsh OLD.msh -save -format msh41 -o NEW.msh`,
    );
  }
  const binary = text.size() !== 0;
  const width = text.size();
  const source = binary ? openBinary(text, version, width) : asText(version);
  text.expect('$EndMeshFormat');
  return source;
}

function openBinary(text: TextScanner, version: number, width: number): Source {
  if (width !== 8 && (width !== 4 || version < 4)) text.fail(`A data size of ${width} is not supported. Save as text.`);
  const beginData = () => {
    if (text.bytes[text.position] === CR) {
      text.fail('The line ends of this binary file were converted, which damages it. Copy it again in binary mode.');
    }
    if (text.bytes[text.position] !== LF) text.unexpected(text.word(), 'the end of the line');
    text.position++;
  };
  beginData();
  // The integer 1 follows, to show the byte order.
  const littleEndian = text.bytes[text.position] === 1;
  const data = new BinaryScanner(text, { littleEndian, sizeBytes: version > 4 && width === 8 ? 8 : 4 });
  if (data.integer() !== 1) data.fail('The header says that the file is binary, but it is not. Export it again.');
  return { text, data, version, beginData };
}
