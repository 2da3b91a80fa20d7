// For the other workspace packages. None of this is public.
export { canonicalText } from './canonical-text.ts';
export { aCloneOption, type CloneOption, type Cloner, cloner } from './clone.ts';
export { Codec, type CodecOptions, codecRules } from './codec.ts';
export { seal, unseal } from './envelope.ts';
export { defaultSerializer, serializeChecked, serializerOf } from './serializer.ts';
export { aSerializer, type SerializerOption } from './serializer-option.ts';
export { sha256 } from './sha256.ts';
export { bytesOf, hasStrayProperties, hasSymbolKeys, shapeOf } from './shapes.ts';
export { estimateSize } from './size.ts';
