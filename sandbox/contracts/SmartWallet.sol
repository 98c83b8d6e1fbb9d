// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// A contract wallet with one owner, for tests of ERC-1271 and of Safe-like execution.
contract SmartWallet {
    address private immutable owner;

    constructor(address owner_) {
        owner = owner_;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        if (signature.length != 65) return 0;
        address signer = ecrecover(hash, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64]));
        return signer == owner ? this.isValidSignature.selector : bytes4(0);
    }

    function execute(address to, bytes calldata data) external {
        require(msg.sender == owner);
        (bool success, ) = to.call(data);
        require(success);
    }
}

/// Gives each owner's wallet an address before it exists, as ERC-6492 needs.
contract SmartWalletFactory {
    function create(address owner) external returns (address) {
        return address(new SmartWallet{salt: 0}(owner));
    }
}
