// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Keeps a signature and a key as a contract's code: STOP, the signature's length, then both.
library Payloads {
    error EmptyKey();
    error EmptySignature();
    error KeyTooLarge(uint256 size, uint256 max);
    error SignatureTooLarge(uint256 size, uint256 max);
    error PayloadTooLarge(uint256 size, uint256 max);
    error NotAKey(bytes1 firstByte);
    error NotASignature(bytes1 firstByte);
    error DeploymentFailed();

    uint256 private constant MAX_KEY = 16_384;
    uint256 private constant MAX_SIGNATURE = 8_192;
    uint256 private constant MAX_PAYLOAD = 24_000;
    uint256 private constant HEADER = 3;
    bytes private constant CLEARSIGN = "-----BEGIN PGP SIGNED MESSAGE-----";

    function check(uint256 signatureSize, bytes calldata key) internal pure {
        if (signatureSize == 0) revert EmptySignature();
        if (signatureSize > MAX_SIGNATURE) revert SignatureTooLarge(signatureSize, MAX_SIGNATURE);
        if (key.length == 0) revert EmptyKey();
        if (key.length > MAX_KEY) revert KeyTooLarge(key.length, MAX_KEY);
        if (signatureSize + key.length > MAX_PAYLOAD) revert PayloadTooLarge(signatureSize + key.length, MAX_PAYLOAD);
        bytes1 tag = key[0];
        if (tag != 0x98 && tag != 0x99 && tag != 0x9A && tag != 0xC6) revert NotAKey(tag);
    }

    function store(bytes memory signature, bytes calldata key) internal returns (address payload) {
        bytes memory code = abi.encodePacked(hex"00", uint16(signature.length), signature, key);
        // PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN: returns what follows it.
        bytes memory init = abi.encodePacked(hex"61", uint16(code.length), hex"80600a5f395ff3", code);
        bytes32 hash = keccak256(abi.encodePacked(hex"ff", address(this), bytes32(0), keccak256(init)));
        payload = address(uint160(uint256(hash)));
        if (payload.code.length > 0) return payload;
        assembly ("memory-safe") {
            payload := create2(0, add(init, 32), mload(init), 0)
        }
        if (payload == address(0)) revert DeploymentFailed();
    }

    /// 1 for a signature packet, 0 for clearsigned text.
    function messageVersion(bytes calldata signature) internal pure returns (uint8) {
        bytes1 tag = signature[0];
        if (tag == 0x88 || tag == 0x89 || tag == 0x8A || tag == 0xC2) return 1;
        uint256 length = CLEARSIGN.length;
        if (signature.length >= length && keccak256(signature[:length]) == keccak256(CLEARSIGN)) return 0;
        revert NotASignature(tag);
    }

    function signatureOf(address payload) internal view returns (bytes memory) {
        return slice(payload, HEADER, signatureLength(payload));
    }

    function keyOf(address payload) internal view returns (bytes memory) {
        uint256 start = HEADER + signatureLength(payload);
        return slice(payload, start, payload.code.length - start);
    }

    function signatureLength(address payload) private view returns (uint256) {
        return uint16(bytes2(slice(payload, 1, 2)));
    }

    function slice(address payload, uint256 start, uint256 length) private view returns (bytes memory part) {
        part = new bytes(length);
        assembly ("memory-safe") {
            extcodecopy(payload, add(part, 32), start, length)
        }
    }
}
