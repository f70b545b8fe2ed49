import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { hasNoPixels } from "../../grammar/prose.js";
import { VOID } from "../../grammar/spec.js";
import type { Location } from "../../syntax/location.js";
import type { Link } from "../../tree/model/model.js";

export const invalidCrop: Rule = {
  name: "invalid-crop",
  severity: "error",
  effect: "harmless",
  counted: "crop{s} of something that is no single image",
  summary: "CROP is applied to media that is no image.",
  why: "A crop is measured in pixels. On a record with several files it is a warning. Whether it fits inside the image is not checked, since media files are never opened.",
  example: {
    bad: "0 @I1@ INDI\n1 OBJE @O1@\n2 CROP\n3 TOP 10\n0 @O1@ OBJE\n1 FILE talk.mp3\n2 FORM audio/mpeg",
    good: "0 @I1@ INDI\n1 OBJE @O1@\n2 CROP\n3 TOP 10\n0 @O1@ OBJE\n1 FILE mill.jpg\n2 FORM image/jpeg",
  },
  create({ records, spec }, report) {
    if (!spec.types.has("CROP")) return {};
    const crops: { link: Link | undefined; at: Location }[] = [];
    const withoutPixels = new Set<number>();
    const withSeveral = new Set<number>();
    return {
      record({ root }, { position }) {
        if (hasNoPixels(root)) withoutPixels.add(position);
        else if (root.tag === "OBJE" && root.all("FILE").length > 1) withSeveral.add(position);
      },
      select: ({ tag }) => tag === "CROP",
      structure(crop) {
        if (crop.parent?.payload === VOID)
          report({
            at: onTag(crop),
            message: "CROP needs a link to a media record, not @VOID@",
            help: "delete the CROP",
          });
        else
          crops.push({
            link: records.current.linkOn(crop.parent?.line ?? 0),
            at: { ...onTag(crop), record: records.current.position },
          });
      },
      *finish() {
        for (const { link, at } of crops) {
          const media = link?.isLoose ? undefined : link?.to;
          if (!media) continue;
          if (withoutPixels.has(media.position))
            yield {
              at,
              message: "CROP needs an image, but this media is sound, text or a document",
              help: "delete the CROP",
            };
          else if (withSeveral.has(media.position))
            yield {
              at,
              message: "CROP should be used only with media of one FILE",
              help: "give the cropped file a record of its own",
              tolerated: true,
            };
        }
      },
    };
  },
};
