import { QixError } from '../../../spec/qix-error.ts';
import type { Entity, Publication } from '../../app/entity.ts';
import type { DocCall } from '../call.ts';
import { methods } from '../methods.ts';

export const publishingMethods = methods(
  ['GenericObject', 'GenericDimension', 'GenericMeasure', 'GenericBookmark'],
  {
    Publish: (call) =>
      mark(call, {
        published: true,
        publishTime: new Date(call.services.clock.now()).toISOString(),
      }),
    UnPublish: (call) => mark(call, { published: false, publishTime: undefined }),
    Approve: (call) => mark(call, { approved: true }),
    UnApprove: (call) => mark(call, { approved: false }),
  },
);

/** That Desktop has no publishing is documented; the code is inferred. */
function mark(
  { doc, target, product, changed }: DocCall<Entity>,
  change: Partial<Publication>,
): void {
  if (product.isDesktop)
    throw new QixError('LOCERR_GENERIC_UNSUPPORTED_IN_PRODUCT_VERSION', 'Desktop does not publish');
  const publication = { published: false, approved: false, ...target.publication, ...change };
  doc.entities.put({ ...target, publication });
  changed();
}
