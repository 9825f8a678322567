/* Replaces what converters and slide programs cannot draw, and drops what only a live view needs. */
import { lettersAlong } from './letters.js';
import { isTag, tagsIn, textIn, type Tag } from './markup.js';
import { lengthOf, outlineOf } from './outline.js';

const LIVE_ONLY = /^(?:aria-.*|role|tabindex|cursor|pointer-events)$/;

const guideIdOf = ({ attributes }: Tag) => (attributes.href ?? attributes['xlink:href'])?.slice(1);

/** A shape's dashes in ordinary units. Where `pathLength` is ignored, they would run together. */
function dashesOf(shape: Tag, inherited: Tag['attributes']): Tag['attributes'] {
  const unit = lengthOf(outlineOf(shape)) / Number(shape.attributes.pathLength);
  const scaled = (value: string) => `${+(Number(value) * unit).toFixed(3)}`;
  return Object.fromEntries(
    ['stroke-dasharray', 'stroke-dashoffset']
      .filter((name) => inherited[name] && Number.isFinite(unit))
      .map((name) => [name, inherited[name]!.replace(/[\d.]+(?:e-?\d+)?/g, scaled)]),
  );
}

/** A copy of a resolved SVG with no `textPath` or `pathLength`. */
export function simplify(svg: Tag): Tag {
  const byId = new Map(tagsIn(svg).map((tag) => [tag.attributes.id, tag]));

  function visit(tag: Tag, outer: Tag['attributes']): Tag {
    const inherited = { ...outer, ...tag.attributes };
    const kept = Object.entries(tag.attributes).filter(([name]) => !LIVE_ONLY.test(name));
    const { pathLength, ...attributes } = Object.fromEntries(kept);
    if (pathLength) Object.assign(attributes, dashesOf(tag, inherited));
    // librsvg does not pass this down from a group.
    const decoration = inherited['text-decoration'];
    if (decoration && tag.name === 'text') attributes['text-decoration'] = decoration;

    if (tag.name === 'textPath') {
      const { href: _href, 'xlink:href': _xlink, startOffset: _offset, ...look } = attributes;
      const guide = byId.get(guideIdOf(tag) ?? '');
      return {
        name: 'g',
        // The whole label, for whoever searches the file.
        attributes: { ...look, 'text-anchor': 'middle', 'aria-label': textIn(tag) },
        children: guide ? lettersAlong(tag, guide, inherited) : [],
      };
    }
    const isCurved = tag.children.some((child) => isTag(child) && child.name === 'textPath');
    const children = tag.children.map((child) => (isTag(child) ? visit(child, inherited) : child));
    return { name: isCurved ? 'g' : tag.name, attributes, children };
  }
  return visit(svg, {});
}
