; One round of an addition. The second byte becomes the carries that are still to be added.

HALF_ADD 0
DOUBLE 1
